Feature: The display station in outline

  @req:station.overview
  Scenario: What the operator enters, changes and deletes goes back to the host
    Given a 3278 model 2 display
    When the host sends "F5 C3 1D40 13 'ABC' 11 40C8 1D60"
    And the operator presses Delete
    And the operator types "XCD"
    And the operator presses Enter
    Then the host receives "7D 40C4 11 40C1 'XCD'"
