/** The CI jobs that `init` writes. Both install the same things, and run the same gate. */
import { stringify } from "yaml";
import { shellWord } from "../../result/text.js";
import type { Source } from "./source.js";
import { SUITE_FILE } from "./suites.js";
import type { Toolchain } from "./toolchain.js";

interface Needs extends Toolchain {
  readonly source: Source;
  /** The project's folder from the root of the repository: empty, or with a slash at its end. */
  readonly prefix: string;
  readonly submodules: boolean;
}

const NODE = 22;
const CLAWPACK = "v5.13.1";

/** Where the project installs the package, npx must not fall back on whatever has its name in the registry. */
export const commandFor = ({ kind }: Source): string =>
  kind === "dependency" ? "npx --no-install shockproof" : "shockproof";

function installation(source: Source): string {
  if (source.kind === "dependency") return "npm ci";
  if (source.kind === "tarball") return `npm install --global ${shellWord(`./${source.path}`)}`;
  // npm cannot build a package from git while it installs globally.
  return `(cd "$(mktemp -d)" && npm pack ${shellWord(source.url)} && npm install --global ./shockproof-*.tgz)`;
}

const apt = ({ packages }: Toolchain, sudo: string): string[] =>
  packages.length === 0
    ? []
    : [`${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends ${packages.join(" ")}`];

/** The library, and the Python modules that setrun.py needs, without the rest of the distribution. */
const FETCH_CLAWPACK = [
  'export CLAW="$(mktemp -d)" && export PYTHONPATH="$CLAW" && mkdir "$CLAW/clawpack"',
  `for part in classic riemann clawutil amrclaw pyclaw; do git clone --depth 1 --branch ${CLAWPACK} "https://github.com/clawpack/$part" "$CLAW/$part"; done`,
  'ln -s "$CLAW/clawutil/src/python/clawutil" "$CLAW/amrclaw/src/python/amrclaw" "$CLAW/pyclaw/src/pyclaw" "$CLAW/clawpack/"',
];

const gate = ({ source, clawpack }: Needs): string[] => [
  ...(clawpack ? FETCH_CLAWPACK : []),
  `${commandFor(source)} run ${SUITE_FILE} --baseline reports/baseline.json`,
];

const expression = (condition: string): string => `\${{ ${condition} }}`;
const yaml = (document: object): string => stringify(document, { lineWidth: 0 });

function github(needs: Needs): string {
  const { prefix, submodules, source } = needs;
  const steps = [
    { uses: "actions/checkout@v6", ...(submodules && { with: { submodules: "recursive" } }) },
    { uses: "actions/setup-node@v6", with: { "node-version": NODE } },
    ...[...apt(needs, "sudo "), installation(source), gate(needs).join("\n")].map((run) => ({ run })),
    {
      name: "Show the summary",
      if: expression("!cancelled()"),
      run: `find reports -name summary.md -exec cat {} + >> "$GITHUB_STEP_SUMMARY"`,
    },
    {
      uses: "actions/upload-artifact@v6",
      if: expression("!cancelled()"),
      with: { name: "shockproof-reports", path: `${prefix}reports/` },
    },
  ];
  const folder = prefix && { defaults: { run: { "working-directory": prefix } } };
  return yaml({
    name: "Verification",
    on: ["push", "pull_request"],
    permissions: { contents: "read" },
    jobs: { shockproof: { "runs-on": "ubuntu-latest", ...folder, steps } },
  });
}

function gitlab(needs: Needs): string {
  const { prefix, submodules, source } = needs;
  return yaml({
    shockproof: {
      image: `node:${NODE}`,
      ...(submodules && { variables: { GIT_SUBMODULE_STRATEGY: "recursive" } }),
      script: [
        ...(prefix ? [`cd ${shellWord(`./${prefix}`)}`] : []),
        ...apt(needs, ""),
        installation(source),
        ...gate(needs),
      ],
      artifacts: { when: "always", paths: [`${prefix}reports/`], reports: { junit: `${prefix}reports/*/junit.xml` } },
    },
  });
}

/** Each file is named from the root of the repository, the only place where its service looks. */
export const CI_SERVICES = {
  github: { file: ".github/workflows/shockproof.yml", textOf: github },
  gitlab: { file: ".gitlab-ci.yml", textOf: gitlab },
} as const;
