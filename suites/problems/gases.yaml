# Other equations of state, and the relativistic gas. The water is a stiffened gas in SI units.

water-shock-tube:
  description: Water at 10000 atmospheres beside water at one, as a stiffened gas.
  model: { id: euler, gamma: 4.4, pInf: 6.0e+8 }
  initial: { kind: riemann, left: [1000, 0, 1.0e+9], right: [1000, 0, 1.0e+5], at: 0.5 }
  domain: [0, 1]
  time: 1.0e-4

water-shock-tube-left:
  description: The mirror image of water-shock-tube.
  model: { id: euler, gamma: 4.4, pInf: 6.0e+8 }
  initial: { kind: riemann, left: [1000, 0, 1.0e+5], right: [1000, 0, 1.0e+9], at: 0.5 }
  domain: [0, 1]
  time: 1.0e-4

water-tension:
  description: Water pulled apart. Two fans leave it at a negative pressure.
  model: { id: euler, gamma: 4.4, pInf: 6.0e+8 }
  initial: { kind: riemann, left: [1000, -100, 1.0e+5], right: [1000, 100, 1.0e+5], at: 0.5 }
  domain: [0, 1]
  time: 2.0e-4

water-simple-wave:
  description: A strong sound wave in water, which steepens; its speed of sound varies by 10%.
  model: { id: euler, gamma: 4.4, pInf: 6.0e+8 }
  initial:
    kind: expression
    values:
      - "1000 * (1 + sin(2*pi*x)/10)^(2/3.4)"
      - "sqrt(4.4 * 6.001e8/1000) * (2/3.4) * sin(2*pi*x)/10"
      - "6.001e8 * (1 + sin(2*pi*x)/10)^(8.8/3.4) - 6e8"
  boundary: periodic
  domain: [0, 1]
  time: 2.0e-4

jwl-shyue:
  description: Shyue's tube, in the JWL equation of state of the products of an explosive.
  model:
    id: euler
    pressure: >-
      8.545 * (1 - 0.25*rho/(4.6*1.84)) * exp(-4.6*1.84/rho)
      + 0.205 * (1 - 0.25*rho/(1.35*1.84)) * exp(-1.35*1.84/rho) + 0.25*rho*e
  initial: { kind: riemann, left: [1.7, 0, 10], right: [1, 0, 0.5], at: 50 }
  domain: [0, 100]
  time: 12

jwl-shyue-left:
  description: The mirror image of jwl-shyue.
  model:
    id: euler
    pressure: >-
      8.545 * (1 - 0.25*rho/(4.6*1.84)) * exp(-4.6*1.84/rho)
      + 0.205 * (1 - 0.25*rho/(1.35*1.84)) * exp(-1.35*1.84/rho) + 0.25*rho*e
  initial: { kind: riemann, left: [1, 0, 0.5], right: [1.7, 0, 10], at: 50 }
  domain: [0, 100]
  time: 12

noble-abel-sod:
  description: Sod's tube in a gas whose molecules have the covolume 0.3.
  model: { id: euler, pressure: "0.4*rho*e / (1 - 0.3*rho)" }
  initial: { kind: riemann, left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0.5 }
  domain: [0, 1]
  time: 0.2

noble-abel-simple-wave:
  description: A strong sound wave in the same gas, which steepens.
  model: { id: euler, pressure: "0.4*rho*e / (1 - 0.3*rho)" }
  initial:
    kind: expression
    values: ["1 / ((1 + sin(2*pi*x)/40)^(-5) + 0.3)", "sin(2*pi*x)/8", "(1 + sin(2*pi*x)/40)^7 / 1.4"]
  boundary: periodic
  domain: [0, 1]
  time: 0.25

marti-muller-1:
  description: Marti and Mueller's first relativistic blast wave, with a shell that moves at 0.71 of the speed of light.
  model: { id: relativistic-euler, gamma: 5/3 }
  initial: { kind: riemann, left: [10, 0, 40/3], right: [1, 0, 1.0e-6], at: 0.5 }
  domain: [0, 1]
  time: 0.4

marti-muller-2:
  description: Their second blast wave. Its shell is 0.01 wide, so coarse meshes are far from asymptotic.
  model: { id: relativistic-euler, gamma: 5/3 }
  initial: { kind: riemann, left: [1, 0, 1000], right: [1, 0, 0.01], at: 0.5 }
  domain: [0, 1]
  time: 0.4

relativistic-tube:
  description: A transonic fan, a contact and a shock in hot relativistic gas, all far apart.
  model: { id: relativistic-euler, gamma: 5/3 }
  initial: { kind: riemann, left: [1, 0.5, 1], right: [0.125, 0, 0.1], at: 0.35 }
  domain: [0, 1]
  time: 0.6

relativistic-tube-left:
  description: The mirror image of relativistic-tube.
  model: { id: relativistic-euler, gamma: 5/3 }
  initial: { kind: riemann, left: [0.125, 0, 0.1], right: [1, -0.5, 1], at: 0.65 }
  domain: [0, 1]
  time: 0.6

relativistic-simple-wave:
  description: A strong sound wave in hot, moving gas, which steepens.
  model: { id: relativistic-euler, gamma: 5/3 }
  initial:
    kind: expression
    values:
      - "sinh(0.8 + sin(2*pi*x)/10)^3"
      - "tanh(0.3 + sqrt(6) * sin(2*pi*x)/10)"
      - "0.4 * sinh(0.8 + sin(2*pi*x)/10)^5"
  boundary: periodic
  domain: [0, 1]
  time: 0.4
