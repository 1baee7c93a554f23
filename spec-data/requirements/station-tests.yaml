format: 1
manual: GA33-1575
requirements:
  - id: station.test.key
    section: TEST Key
    lines: 916, 1355
    level: must
    text: TEST clears and resets the display and shows TEST in locations 3 to 6, and a second press ends the mode.
  - id: station.test.inhibited
    section: Operator Information Area Symbols
    lines: 1359, 1366, 1371
    level: must
    text: TEST works on a locked keyboard, but not while the security key is off.
    note: Stated in Figure A-2.
  - id: station.test.leaves-blank
    section: TEST Key
    level: info
    text: Leaving test mode clears the screen.
    note: The manual does not say what the screen then holds.
  - id: station.test.no-adapter
    section: TEST Key
    level: info
    text: On a display that is not on the adapter, TEST gives Minus Function.
    note: The tests belong to the adapter.

  - id: station.tests.available
    section: On-Line Tests
    lines: 2479-2492
    level: must
    text: Tests 0, 1, 3, 4 and 6 can be requested, and Minus Function answers a request for test 2 or 5, or for a device that is not configured.
  - id: station.tests.other-keys
    section: On-Line Tests
    lines: '2492'
    level: must
    text: In test mode, a key that the tests do not use gives Minus Function.
  - id: station.tests.man-op
    section: On-Line Tests
    lines: '2492'
    level: must
    text: While the system is in MAN-OP, a request for a test gives Minus Function.
  - id: station.tests.concurrent
    section: On-Line Tests
    lines: '2490'
    level: must
    text: The program can use the other devices while one display runs a test.
  - id: station.tests.request
    section: On-Line Tests
    level: info
    text: A test is requested by an optional port number, a slash, its number and Enter, and Clear ends it.
    note: The manual leaves this to the documentation of the devices.
  - id: station.tests.output
    section: On-Line Tests
    level: info
    text: Test 0 reports on the path to a device, test 1 counts errors, test 3 gives each device as on, off or disabled, test 4 resets the counts and test 6 describes a device, all in the layout of the reference emulator.
    note: The manual gives the purpose of each test, and none of its screens.

  - id: station.convergence.automatic
    section: Automatic Convergence Mode
    lines: 2458, 2462
    level: must
    text: After an IPL, Print and TEST give Minus Function on a 3279 until it has been converged.
  - id: station.convergence.man-op
    section: Automatic Convergence Mode
    lines: '2460'
    level: must
    text: Automatic convergence waits while the console is in MAN-OP.
  - id: station.convergence.order
    section: Automatic Convergence Mode
    level: info
    text: The 3279s are converged one at a time in port order, and the keys of each work as soon as its own turn is over.
    note: The manual may mean that the keys wait for the whole queue.

  - id: station.convergence.exclusive
    section: Manual Convergence Mode
    lines: '2468'
    level: must
    text: Only one 3279 at a time can run test 7; another gets Minus Function, and the console is told which port has it.
  - id: station.convergence.ends
    section: Manual Convergence Mode
    lines: 2468-2472
    level: must
    text: Leaving test mode, leaving test 7 or switching the display off gives up the convergence routine.
  - id: station.convergence.console
    section: Manual Convergence Mode
    lines: '2475'
    level: must
    text: When the console ends test 7, the pattern goes, Time is shown, the cursor goes to the first position, and the display stays in test mode.
  - id: station.convergence.reset
    section: Manual Convergence Mode
    level: info
    text: Reset lifts that Time condition.
    note: RESET Key is unclear about Time.
  - id: station.convergence.unfitted
    section: Manual Convergence Mode
    lines: '2475'
    level: must
    text: A 3279 whose type ends in -1 has no manual convergence.
  - id: station.convergence.monochrome
    section: Manual Convergence Mode
    level: info
    text: A 3278 answers a request for test 7 with Minus Function.
    note: The manual speaks only of the 3279.

  - id: station.check.battery
    section: Machine Check Indicator
    lines: '2499'
    level: must
    text: A failed battery shows Machine Check 228, which Reset lifts.
  - id: station.check.disabled
    section: Machine Check Indicator
    lines: 2499-2501
    level: must
    text: Failed convergence circuits show Machine Check 228, and failed convergence storage 229, until the Normal/Test switch or the power is turned off and on.
  - id: station.check.priority
    section: Operator Information Area Symbols
    lines: '1371'
    level: must
    text: Only a machine check that disables the display is shown ahead of Security Key.
    note: Stated in Figure A-2.
  - id: station.check.status
    section: Machine Check Indicator
    level: info
    text: A display that a machine check has disabled answers a command with Unit Check and Intervention Required.
    note: The manual says only that it is disabled.
