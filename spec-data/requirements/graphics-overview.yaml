format: 1
manual: GA33-3037
requirements:
  - id: graphics.overview.transient
    section: Graphic Display
    lines: '219-223'
    level: must
    text: An image may mix points, lines and characters, and lasts only while the program is executed again and again.
  - id: graphics.overview.programs
    section: Buffer Program (Introduction)
    lines: '245'
    level: must
    text: Each 3251 of a 3255 has a buffer program of its own.
  - id: graphics.overview.function-keys
    section: Program Function Keyboard
    lines: '286'
    level: must
    text: A function key interrupts the host, and supplies a code that identifies it.
  - id: graphics.overview.lamps
    section: Program Function Keyboard Usage
    lines: '2142'
    level: must
    text: A function key works whether it is lit or not, and pressing it changes no lamp.
  - id: graphics.overview.pen
    section: Light Pen Controls
    lines: '2146-2148'
    level: must
    text: The tip switch and the light sensor are separate, and the program's modes decide what each does.
  - id: graphics.overview.control
    section: Control Modes
    lines: '608-614'
    level: must
    text: Orders in control mode branch, set attributes and move data in the buffer, and draw nothing themselves.
  - id: graphics.overview.operations
    section: Channel Operations
    lines: '621'
    level: must
    text: An operation starts with a command from the host, or with an interruption from the 3250.
  - id: graphics.overview.beam
    section: Graphic-Mode Orders
    lines: '739-742'
    level: must
    text: Each data field moves the beam, in point plotting as in vector plotting, and a vector starts where the beam was left.
  - id: graphics.overview.commands
    section: Channel Commands
    lines: '1386-1391'
    level: must
    text: Commands write to the buffer, read from it, control the 3251 and give its sense.
  - id: graphics.instructions.halt-device
    section: Halt Device
    lines: '1601'
    level: must
    text: Halt Device ends the operation with the addressed device.
  - id: graphics.instructions.clear
    section: Clear I/O
    level: info
    text: Clear I/O reaches the 3258 as Halt I/O during an operation, and otherwise as Test I/O.
    note: The manual says that it is one or the other, and leaves the choice to the channel.
