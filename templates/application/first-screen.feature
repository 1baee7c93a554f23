# To write more by doing them: npx --no greenbar record --application --out features/sign-on.feature
Feature: The first screen

  Scenario: The host greets a terminal
    Given a terminal connected to the application
    Then the screen matches "\S"
    And the keyboard is unlocked
