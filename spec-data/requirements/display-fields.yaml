format: 1
manual: GA33-1575
requirements:
  - id: display.image.layout
    section: Unformatted and Formatted Display Images
    lines: '703'
    level: must
    text: Each buffer address has a fixed place on the screen, row by row from the top left.
  - id: display.image.unformatted
    section: Unformatted and Formatted Display Images
    lines: 705, 2709
    level: must
    text: The operator can type anywhere on a screen that has no attributes.
  - id: display.image.formatted
    section: Unformatted and Formatted Display Images
    lines: 2665, 2709
    level: must
    text: The screen is formatted for as long as the buffer holds an attribute.
  - id: display.size.default
    section: Unformatted and Formatted Display Images
    lines: '703'
    page: GA23-0059 p. 2-7
    level: must
    text: A display of model 2 or above starts with 24 rows of 80 columns.
    note: The manual gives this size alone. GC27-6999 chapter 1 has the larger models.
  - id: display.size.model-1
    section: Unformatted and Formatted Display Images
    lines: 1451-1462
    page: GC27-6999 line 2470
    level: should
    text: A model 1 display starts with 12 rows of 40 columns.
    note: Appendix B lists this layout, and GC27-6999 describes the 480-character display.
  - id: display.field.attribute-blank
    section: Display Fields
    lines: '739'
    level: must
    text: An attribute takes one position, which shows as a blank.
  - id: display.field.extent
    section: Display Fields
    lines: '717'
    level: must
    text: An attribute governs every position up to the next attribute.
  - id: display.field.wrap
    section: Display Fields
    lines: '717'
    level: must
    text: The last field in the buffer continues at the first position.
  - id: display.field.overwrite
    section: Display Fields
    lines: '741'
    level: must
    text: Text from the host replaces an attribute that it is written over.
  - id: display.field.attribute-protected
    section: Display Fields
    lines: '741'
    level: must
    text: The operator cannot type over an attribute.
  - id: display.attribute.protected
    section: Display Fields
    lines: 721, 751
    level: must
    text: Bit 2 of an attribute protects the field from the operator.
  - id: display.attribute.numeric
    section: Display Fields
    lines: 752, 964
    level: must
    text: Bit 3 of an attribute makes the field numeric.
  - id: display.attribute.skip
    section: Display Fields
    lines: 753, 792
    level: must
    text: Bits 2 and 3 of an attribute together make the cursor skip the field.
  - id: display.attribute.display
    section: Display Fields
    lines: '754'
    level: must
    text: A field is hidden when bits 4 and 5 of its attribute are both set, and is shown otherwise.
  - id: display.attribute.intensified
    section: Display Fields
    lines: '754'
    level: must
    text: A field is intensified when bits 4 and 5 of its attribute are 10.
  - id: display.attribute.detectable
    section: Display Fields
    lines: '754'
    level: must
    text: A field can be selected only when bits 4 and 5 of its attribute are 01 or 10.
    note: Selection is seen through the designator characters, which are from GC27-6999.
  - id: display.attribute.mdt
    section: Display Fields
    lines: '756'
    level: must
    text: Bit 7 of an attribute is the modified data tag, which the host sets through the attribute and not by writing text.
