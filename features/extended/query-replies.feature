@needs:extended-data-stream
Feature: What the query replies say
  A reply is graded on its meaning, so a terminal may report more than the manual's did.

  @req:extended.reply.colour
  Scenario Outline: A <type> reports its colours
    Given a <type> model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | colour 00 | F4   |
      | colour F1 | <F1> |
      | colour F2 | <F2> |
      | colour F3 | <F3> |
      | colour F4 | <F4> |
      | colour F5 | <F5> |
      | colour F6 | <F6> |
      | colour F7 | <F7> |

    @needs:monochrome-colour
    Examples:
      | type | F1 | F2 | F3 | F4 | F5 | F6 | F7 |
      | 3278 | 00 | 00 | 00 | 00 | 00 | 00 | 00 |

    Examples:
      | type | F1 | F2 | F3 | F4 | F5 | F6 | F7 |
      | 3279 | F1 | F2 | F3 | F4 | F5 | F6 | F7 |

  @req:extended.reply.colour @needs:period-replies
  Scenario: The original 3279 has eight pairs
    Given a 3279 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 0016 8186 00 08 00F4 F1F1 F2F2 F3F3 F4F4 F5F5 F6F6 F7F7 ..."

  @req:extended.reply.colour @req:extended.reply.highlighting @needs:period-replies @needs:monochrome-colour @needs:highlighting
  Scenario: The original 3278 pairs every value that the manual defines, and no other
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | all colours       | 00 F1 F2 F3 F4 F5 F6 F7 |
      | all highlightings | 00 F1 F2 F4             |

  @req:extended.reply.highlighting @needs:highlighting
  Scenario Outline: A <type> model <model> reports all three highlightings
    Given a <type> model <model> display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | highlighting F1 | F1 |
      | highlighting F2 | F2 |
      | highlighting F4 | F4 |

    Examples:
      | type | model |
      | 3278 | 2     |
      | 3278 | 4     |
      | 3279 | 2     |

  @req:extended.reply.highlighting @needs:period-replies @needs:highlighting
  Scenario: The original displays have four pairs
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 000D 8187 04 0000 F1F1 F2F2 F4F4 ..."

  @req:extended.reply.usable-area
  Scenario Outline: A <type> model <model> reports <area>
    Given a <type> model <model> display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | usable area | <area>   |
      | buffer size | <buffer> |
      | hard copy   | no       |

    Examples:
      | type | model | area   | buffer |
      | 3278 | 2     | 80x24  | 1920   |
      | 3278 | 3     | 80x32  | 2560   |
      | 3278 | 4     | 80x43  | 3440   |
      | 3278 | 5     | 132x27 | 3564   |
      | 3279 | 2     | 80x24  | 1920   |
      | 3279 | 3     | 80x32  | 2560   |

  @req:extended.reply.usable-area @needs:period-replies
  Scenario Outline: The original <type> model <model> reports a block matrix of <matrix>
    Given a <type> model <model> display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | block matrix | <matrix> |

    Examples:
      | type | model | matrix |
      | 3278 | 2     | 9x16   |
      | 3278 | 3     | 9x16   |
      | 3278 | 4     | 9x12   |
      | 3279 | 2     | 9x12   |
      | 3279 | 3     | 9x12   |

  @req:extended.reply.dot-spacing @needs:period-replies
  Scenario Outline: The original <type> model <model> reports its dot spacing
    Given a <type> model <model> display
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 0017 8181 01 00 0050 <depth> 00 <x> <y> 09 <rest> ..."

    Examples:
      | type | model | depth | x        | y        | rest    |
      | 3278 | 2     | 0018  | 00020089 | 00020085 | 10 0780 |
      | 3278 | 4     | 002B  | 00020089 | 00020085 | 0C 0D70 |
      | 3279 | 3     | 0020  | 000A02E5 | 0002006F | 0C 0A00 |

  @req:extended.reply.implicit-partition
  Scenario Outline: A <type> model <model> reports both its sizes
    Given a <type> model <model> display
    When the host sends "EWA WCC()"
    And the host sends "WSF QUERY"
    Then the host receives query replies with:
      | default size   | 80x24       |
      | alternate size | <alternate> |

    Examples:
      | type | model | alternate |
      | 3278 | 2     | 80x24     |
      | 3278 | 5     | 132x27    |
      | 3279 | 4     | 80x43     |
      | 3279 | 5     | 132x27    |

  @req:extended.reply.implicit-partition
  Scenario: The sizes are one parameter of eleven bytes
    Given a 3278 model 3 display
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 81A6 0000 0B 01 00 0050 0018 0050 0020 ..."

  @req:extended.reply.reply-mode @needs:extended-field-mode
  Scenario: A display that reports its modes has field and extended field mode
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | reply modes | 00 01 |

  @req:extended.reply.reply-mode @needs:character-mode
  Scenario: A display reports all three modes
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | reply modes | 00 01 02 |

  @req:extended.reply.symbol-sets
  Scenario: Store 00 holds the base set, and is read-only
    Given a 3279 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 00 loadable     | no |
      | store 00 triple plane | no |

  @req:extended.reply.symbol-sets @needs:apl
  Scenario: Store 01 holds the APL set, which Graphic Escape reaches
    Given a 3279 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | graphic escape    | yes |
      | store 01 set      | F1  |
      | store 01 loadable | no  |

  @req:extended.reply.symbol-sets @needs:programmed-symbols
  Scenario: A display with programmed symbols has six free stores, loaded in format 1
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | loads symbols       | yes |
      | loads extended form | yes |
      | symbol formats      | 1   |
      | store 02 loadable   | yes |
      | store 02 set        | FF  |
      | store 03 set        | FF  |
      | store 04 set        | FF  |
      | store 05 set        | FF  |
      | store 06 set        | FF  |
      | store 07 set        | FF  |
      | store 07 loadable   | yes |

  @req:extended.reply.symbol-sets @needs:period-replies @needs:programmed-symbols @needs:apl
  Scenario: The original 3279 has eight stores, and takes no format but the display's
    Given a 3279 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | all stores         | 00 01 02 03 04 05 06 07 |
      | all symbol formats | 1                       |

  @req:extended.reply.symbol-sets @needs:triple-plane
  Scenario Outline: Store 04 of a <type> reports <planes> for three planes
    Given a <type> model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 04 triple plane | <planes> |

    Examples:
      | type | planes |
      | 3278 | no     |
      | 3279 | yes    |

  @req:extended.reply.symbol-sets @needs:period-replies @needs:programmed-symbols @needs:apl
  Scenario: The original 3278 has a base of 13 bytes and eight descriptors of three
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 0025 8185 B0 00 09 10 40000000 03 000000 0100F1 0280FF 0380FF 0480FF 0580FF 0680FF 0780FF ..."
