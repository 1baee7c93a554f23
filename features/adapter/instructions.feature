Feature: Start I/O, Test I/O and Halt I/O

  Background:
    Given a 3278 on the 4361 adapter

  @req:channel.start
  Scenario Outline: Command <command> with flags "<flags>" sets condition code <code>
    When the channel runs:
      | command   | data | flags   |
      | <command> | C3   | <flags> |
      | 03        |      |         |
    Then the condition code is <code>

    Examples:
      | command | flags | code |
      | 01      |       | 0    |
      | 03      |       | 1    |
      | 03      | CC    | 0    |
      | 0F      |       | 1    |
      | 0F      | CC    | 0    |
      | FF      |       | 1    |
      | FF      | CC    | 1    |

  @req:channel.start
  Scenario: A second Start I/O is refused while a command is under way
    When the channel starts:
      | command | data   |
      | 05      | C3 'A' |
    Then the status sequence is "00"
    And the screen is blank
    When the channel runs:
      | command | data   |
      | 05      | C3 'B' |
    Then the condition code is 2
    When the channel continues
    Then the status sequence is "00, 08, 04"
    And row 1 is "A"

  @req:channel.start
  Scenario: An address that is not configured is not operational
    When the channel addresses device "012"
    And the channel runs:
      | command |
      | 03      |
    Then the condition code is 3
    And the status sequence is ""
    When the program issues Test I/O
    Then the condition code is 3
    When the program issues Halt I/O
    Then the condition code is 3

  @req:channel.test
  Scenario: Test I/O to an idle device
    When the program issues Test I/O
    Then the condition code is 0
    And the status is "00"

  @req:channel.test
  Scenario: Test I/O takes a pending attention
    When the operator presses Enter
    And the program issues Test I/O
    Then the condition code is 1
    And the status is "80"
    And the device signals nothing

  @req:channel.test
  Scenario: Test I/O finds a device busy between Channel End and Device End
    When the channel runs until channel end:
      | command |
      | 0F      |
    And the program issues Test I/O
    Then the condition code is 1
    And the status is "10"
    And the device signals "04"
    And the device signals nothing

  @req:channel.test.working
  Scenario: Test I/O finds the channel working
    When the channel starts:
      | command | count |
      | 02      | 10    |
    And the program issues Test I/O
    Then the condition code is 2

  @req:channel.halt
  Scenario: A halted write moves no data, and its Channel End and Device End come together
    When the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    And the channel starts:
      | command | data   | flags |
      | 05      | C3 'B' | CC    |
      | 01      | C3 'C' |       |
    And the program issues Halt I/O
    Then the condition code is 1
    And the device signals "0C"
    And the device signals nothing
    And row 1 is "A"

  @req:channel.halt
  Scenario: The status of a halted read holds the channel until Test I/O takes it
    When the channel starts:
      | command | count |
      | 02      | 10    |
    And the program issues Halt I/O
    And the channel runs:
      | command |
      | 03      |
    Then the condition code is 2
    When the program issues Halt I/O
    Then the condition code is 0
    When the program issues Test I/O
    Then the condition code is 1
    And the status is "0C"
    When the channel runs:
      | command |
      | 03      |
    Then the status is "0C"
    And the device signals nothing

  @req:channel.halt
  Scenario: Halt I/O to an idle device changes nothing
    When the operator presses Enter
    And the program issues Halt I/O
    Then the condition code is 1
    And the device signals "80"

  @req:channel.reset
  Scenario: A reset drops pending status and sense
    When the channel runs:
      | command |
      | FF      |
    And the operator presses Enter
    And the system is reset
    Then the device signals nothing
    And a Sense command reads "00"

  @req:channel.reset
  Scenario: A reset drops a command that has only started
    When the channel starts:
      | command | data   |
      | 05      | C3 'A' |
    And the system is reset
    And the channel runs:
      | command |
      | 03      |
    Then the status is "0C"
    And the screen is blank

  @req:channel.reset
  Scenario: A reset drops the Device End of a printout
    Given a 3287 on the 4361 adapter with:
      | line time | 1 s |
    When the channel runs:
      | command | data      |
      | 05      | C8 'A' 19 |
    And the channel runs:
      | command |
      | 03      |
    And the system is reset
    And 1 second passes
    Then the device signals nothing

  @req:channel.reset
  Scenario: A reset drops a Device End that is owed
    When the channel runs until channel end:
      | command | data   |
      | 05      | C3 'A' |
    And the system is reset
    Then the device signals nothing
