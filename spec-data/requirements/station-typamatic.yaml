format: 1
manual: GA33-1575
requirements:
  - id: station.typamatic.cursor
    section: Character-Oriented Keys
    lines: '796-800'
    level: must
    text: The four arrow keys and Backspace repeat for as long as they are held, about ten times a second.
    note: The scenarios accept from 7.5 to 12.5 a second.
  - id: station.typamatic.field
    section: Field-Oriented Keys
    lines: '806-812'
    level: must
    text: Tab, Backtab and New Line repeat for as long as they are held, about ten times a second.
  - id: station.typamatic.timing
    section: Character-Oriented Keys
    level: info
    text: The last key to go down acts at once and then every 100 ms. A key that the manual does not call typamatic acts once.
    note: The manual gives no delay before the first repeat.
  - id: station.overview
    section: Display Station
    lines: '236'
    level: must
    text: The operator can enter, change and delete what is displayed, and send the result back.
  - id: adapter.copy.keylock
    section: Security Keylock
    level: info
    text: A copy that is waiting for its printer does not print while the security key is off. It prints once the key is on again.
    note: The manual locks the buffer against display and reading, and does not speak of a copy that was asked for earlier.
