! Rusanov's scheme on Sod's shock tube, with one bug for docs/tutorial.md to find.
! Usage: solver CELLS TIME OUTPUT
program tube
  implicit none
  double precision, parameter :: gamma = 1.4d0, cfl = 0.9d0
  double precision, allocatable :: q(:, :), f(:, :), face(:, :), rho(:), u(:), p(:), speed(:)
  double precision :: t, time, dt, dx, s
  character(len=4096) :: word
  integer :: n, i

  call get_command_argument(1, word); read (word, *) n
  call get_command_argument(2, word); read (word, *) time
  allocate (q(3, 0:n + 1), f(3, 0:n + 1), face(3, 0:n), rho(0:n + 1), u(0:n + 1), p(0:n + 1), speed(0:n + 1))
  dx = 1d0/n

  ! Density, momentum and total energy on either side of x = 1/2.
  do i = 1, n
    q(:, i) = merge([1d0, 0d0, 1/(gamma - 1)], [0.125d0, 0d0, 0.1d0/(gamma - 1)], 2*i <= n)
  end do

  t = 0
  do
    q(:, 0) = q(:, 1)
    q(:, n + 1) = q(:, n)
    rho = q(1, :)
    u = q(2, :)/rho
    p = (gamma - 1)*(q(3, :) - rho*u**2)
    if (t >= time) exit

    speed = abs(u) + sqrt(gamma*p/rho)
    f(1, :) = rho*u
    f(2, :) = rho*u**2 + p
    f(3, :) = (q(3, :) + p)*u
    do i = 0, n
      s = max(speed(i), speed(i + 1))
      face(:, i) = (f(:, i) + f(:, i + 1) - s*(q(:, i + 1) - q(:, i)))/2
    end do

    dt = min(cfl*dx/maxval(speed), time - t)
    q(:, 1:n) = q(:, 1:n) - dt/dx*(face(:, 1:n) - face(:, 0:n - 1))
    t = t + dt
  end do

  call get_command_argument(3, word)
  open (10, file=trim(word))
  write (10, '(4es24.15)') ((i - 0.5d0)*dx, rho(i), u(i), p(i), i=1, n)
end program
