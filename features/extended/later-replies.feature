@needs:extended-data-stream
Feature: The query replies of GA23-0059
  Each reply is well formed, agrees with the others, and is true of what the terminal then does.

  Background:
    Given a 3279 model 2 display

  @req:extended.reply.required
  Scenario: A query draws the four replies that every terminal has
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | replies | 80 81 85 A6 |

  @req:extended.query.no-duplicates
  Scenario: Equivalent with a list sends each reply once
    When the host sends "F3 0009 01 FF 03 40 81 80 81"
    Then the host receives query replies with:
      | replies          | 80 81 |
      | repeated replies | none  |

  @req:extended.query.equivalent @needs:transparency
  Scenario Outline: <request> draws the Transparency reply: <sent>
    When the host sends "F3 0000 01 FF <bytes>"
    Then the host receives query replies with:
      | reply A8 sent | <sent> |

    Examples:
      | request                | bytes    | sent |
      | A query                | 02       | no   |
      | Equivalent             | 03 40    | no   |
      | Equivalent with a list | 03 40 A8 | yes  |
      | A list                 | 03 00 A8 | yes  |
      | All                    | 03 80    | yes  |

  @req:extended.reply.summary-true
  Scenario: The Summary lists what All draws
    When the host sends "F3 0006 01 FF 03 80"
    Then the host receives query replies with:
      | faults in reply 80 | none |

  @req:extended.reply.area-form
  Scenario Outline: The Usable Area reply of a model <model> is sound
    Given a 3279 model <model> display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 81 | none |

    Examples:
      | model |
      | 2     |
      | 5     |

  @req:extended.reply.sizes-form
  Scenario: The Implicit Partition reply is sound
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply A6 | none |

  @req:extended.reply.sizes-true
  Scenario Outline: A model <model> has the sizes that it reports
    Given a 3279 model <model> display
    Then the buffer takes each size that the Implicit Partition reply gives

    Examples:
      | model |
      | 2     |
      | 4     |

  @req:extended.reply.sets-form
  Scenario: The Character Sets reply is sound
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 85 | none |

  @req:extended.reply.cgcsgid
  Scenario: The base set has a CGCSGID
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 00 has a CGCSGID | yes |

  @req:extended.reply.cgcsgid @needs:programmed-symbols
  Scenario: A loadable set has a CGCSGID of zeros
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 02 character set | 0 |
      | store 02 code page     | 0 |

  @req:extended.reply.cgcsgid @needs:code-pages
  Scenario Outline: Code page <page> is reported
    Given a 3279 model 2 display with:
      | code page | <page> |
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 00 character set | <set>    |
      | store 00 code page     | <number> |

    Examples:
      | page | set | number |
      | 037  | 697 | 37     |
      | 273  | 697 | 273    |
      | 1140 | 695 | 1140   |

  @req:extended.reply.ccsid
  Scenario: The base set has a CCSID
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 00 has a CCSID | yes |

  @req:extended.reply.colour-form
  Scenario: The Color reply is sound
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 86 | none |

  @req:extended.reply.colour-true @needs:extended-field-mode
  Scenario: Each colour that is listed is read back
    Then a field keeps each value that the Color reply lists

  @req:extended.reply.colour-all @needs:later-attributes
  Scenario: A 3279 lists the later colours
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | colour F8 | F8 |
      | colour F9 | F9 |
      | colour FA | FA |
      | colour FB | FB |
      | colour FC | FC |
      | colour FD | FD |
      | colour FE | FE |
      | colour FF | FF |

  @req:extended.reply.colour-all @needs:monochrome-colour
  Scenario: A 3278 has no default background
    Given a 3278 model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | background colour | no |

  @req:extended.reply.highlighting-form @needs:highlighting
  Scenario: The Highlighting reply is sound
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 87 | none |

  @req:extended.reply.highlighting-true @needs:highlighting @needs:extended-field-mode
  Scenario: Each highlighting that is listed is read back
    Then a field keeps each value that the Highlighting reply lists

  @req:extended.reply.intensify @needs:later-attributes
  Scenario: Intensify is listed
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | highlighting F8 | F8 |

  @req:extended.reply.modes-form @needs:extended-field-mode
  Scenario: The Reply Modes reply is sound
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 88 | none |

  @req:extended.reply.outlining @needs:field-outlining
  Scenario: The Field Outlining reply is sound
    When the host sends "F3 0007 01 FF 03 00 8C"
    Then the host receives "88 000A 81 8C 00 00 ?? ?? 00 00"

  @req:extended.reply.validation @needs:field-validation
  Scenario: The Field Validation reply is sound
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 8A | none |

  @req:extended.reply.validation @needs:mandatory-fill @needs:mandatory-entry @needs:trigger-fields
  Scenario: The Field Validation reply has all three checks
    When the host sends "F3 0007 01 FF 03 00 8A"
    Then the host receives "88 0005 81 8A 07"

  @req:extended.reply.transparency @needs:transparency
  Scenario: The Transparency reply is sound
    When the host sends "F3 0006 01 FF 03 80"
    Then the host receives query replies with:
      | faults in reply A8 | none |

  @req:extended.reply.transparency @needs:transparency @needs:extended-field-mode
  Scenario: Each transparency that is listed is read back
    Then a field keeps each value that the Transparency reply lists

  @req:extended.reply.partitions
  Scenario: The Alphanumeric Partitions reply is sound, or is neither listed nor sent
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 84 | none |

  @req:extended.reply.ddm
  Scenario: The Distributed Data Management reply is sound, or is neither listed nor sent
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply 95 | none |

  @req:extended.reply.rpq-names
  Scenario: The RPQ Names reply is sound, or is neither listed nor sent
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | faults in reply A1 | none |
