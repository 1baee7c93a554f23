format: 1
manual: GA33-1575
requirements:
  - id: display.stream.mixed
    section: Data Stream
    lines: 277-279, 606
    level: must
    text: Orders and text can be mixed in a write, and take effect in the order they arrive.
  - id: display.orders.not-stored
    section: Orders
    lines: '606'
    level: must
    text: The codes and addresses of buffer control orders are not stored.
  - id: display.orders.format-stored
    section: Orders
    lines: 279, 604
    page: GA23-0059 p. 4-12
    level: must
    text: The printer orders NL, EM, FF and CR are stored as data, one position each.
  - id: display.orders.cut-off
    section: Orders
    lines: 606, 634
    level: must
    text: An order that the record cuts short is not carried out, and what came before it stands.
    note: Figure 2-5, bit 7, counts it among the orders that cannot be executed.
  - id: display.orders.cut-off-check
    section: Orders
    lines: '634'
    level: must
    text: A record that ends inside an SF, SBA, RA or EUA order is an operation check.
    note: Figure 2-5, bit 7.
  - id: display.orders.address-check
    section: Orders
    lines: '634'
    level: must
    text: An SBA, RA or EUA order with an address past the end of the buffer is an operation check.
    note: Figure 2-5, bit 7.
  - id: display.sf.store
    section: Start Field (SF) Order
    lines: '610'
    page: GA23-0059 p. 4-4
    level: must
    text: Start Field stores the next byte as an attribute at the buffer address, which then advances by one.
  - id: display.sf.wrap
    section: Start Field (SF) Order
    lines: 717, 2713
    page: GA23-0059 pp. 2-8, 4-4
    level: must
    text: After an attribute in the last position the buffer address is 0.
    note: Chapter 3 has the first position follow the last, under Display Fields.
  - id: display.sf.any-byte
    section: Start Field (SF) Order
    lines: '612'
    level: must
    text: The byte after Start Field is an attribute even if it is the code of an order.
  - id: display.sba.set
    section: Set Buffer Address (SBA) Order
    lines: 618-620
    level: must
    text: Set Buffer Address changes the buffer address and nothing else.
  - id: display.sba.invalid
    section: Set Buffer Address (SBA) Order
    lines: '622'
    level: must
    text: An address past the end of the buffer ends the write at that order.
  - id: display.ic.move
    section: Insert Cursor (IC) Order
    lines: '640'
    level: must
    text: Insert Cursor moves the cursor to the buffer address.
  - id: display.ic.address
    section: Insert Cursor (IC) Order
    lines: 640-642
    level: must
    text: Insert Cursor leaves the buffer address and the buffer as they are.
  - id: display.pt.advance
    section: Program Tab (PT) Order
    lines: '646'
    level: must
    text: Program Tab moves the buffer address to the first character position of the next unprotected field.
  - id: display.pt.on-attribute
    section: Program Tab (PT) Order
    lines: '646'
    level: must
    text: Program Tab moves the address by just one position from an attribute only if that attribute is unprotected.
  - id: display.pt.on-empty-field
    section: Program Tab (PT) Order
    level: info
    text: From the attribute of an unprotected field with no positions, Program Tab moves on to the next attribute.
    note: The manual says one location, but also the next location of that field, and an empty field has none.
  - id: display.pt.fill
    section: Program Tab (PT) Order
    lines: '646'
    level: must
    text: Program Tab after text puts nulls in the rest of the field, protected or not.
  - id: display.pt.no-fill
    section: Program Tab (PT) Order
    lines: '646'
    level: must
    text: Program Tab straight after the write control character or an order clears nothing.
  - id: display.pt.end
    section: Program Tab (PT) Order
    lines: 648-650
    level: must
    text: Program Tab goes no further than the last position, and leaves address 0 if it gets there without finding an input position.
  - id: display.pt.second
    section: Program Tab (PT) Order
    lines: '650'
    level: must
    text: A second Program Tab takes up from address 0 a search that ended at the last position.
  - id: display.pt.second-fill
    section: Program Tab (PT) Order
    lines: '650'
    level: must
    text: A second Program Tab clears from address 0 to the end of the field only if the first was still clearing at the last position.
  - id: display.pt.full-field
    section: Program Tab (PT) Order
    level: info
    text: Program Tab after text that ends just before an attribute clears nothing.
    note: The manual does not say which field is the current one when the address is on an attribute.
  - id: display.pt.after-control
    section: Program Tab (PT) Order
    level: info
    text: Program Tab after NL, EM, FF, CR, DUP or FM clears the rest of the field, as it does after text.
    note: The manual calls the first four orders, yet stores them as data, and its examples of what stops the clearing are all buffer control orders.
  - id: display.pt.empty-field
    section: Program Tab (PT) Order
    level: info
    text: Program Tab passes over an unprotected field that has no character positions.
    note: The manual does not cover such a field.
  - id: display.pt.unformatted
    section: Program Tab (PT) Order
    level: info
    text: In an unformatted buffer, Program Tab after text clears to the last position and leaves address 0.
    note: The manual describes the clearing only for fields.
  - id: display.ra.fill
    section: Repeat to Address (RA) Order
    lines: '672'
    level: must
    text: Repeat to Address stores its character from the buffer address up to, and not at, the stop address.
  - id: display.ra.address
    section: Repeat to Address (RA) Order
    page: GA23-0059 p. 4-10
    level: must
    text: After Repeat to Address the buffer address is the stop address.
    note: From GA23-0059.
  - id: display.ra.wrap
    section: Repeat to Address (RA) Order
    lines: '683'
    level: must
    text: Repeat to Address wraps to the first position when the stop address is lower than the buffer address.
  - id: display.ra.all
    section: Repeat to Address (RA) Order
    lines: '683'
    level: must
    text: Repeat to Address fills the whole buffer when the stop address equals the buffer address.
  - id: display.ra.attributes
    section: Repeat to Address (RA) Order
    lines: '685'
    level: must
    text: Repeat to Address overwrites the attributes in its range.
  - id: display.ra.any-byte
    section: Repeat to Address (RA) Order
    lines: '681'
    level: should
    text: The byte after the stop address is the character to repeat even if it is the code of an order.
    note: GA23-0059 p. 4-10 has a later display reject the order if it has no graphic for the code.
  - id: display.ra.invalid
    section: Repeat to Address (RA) Order
    lines: '681'
    level: must
    text: An invalid stop address ends the write before Repeat to Address stores anything.
  - id: display.eua.erase
    section: Erase Unprotected to Address (EUA) Order
    lines: '689'
    level: must
    text: Erase Unprotected to Address puts nulls in the unprotected character positions from the buffer address up to, and not at, the stop address.
  - id: display.eua.wrap
    section: Erase Unprotected to Address (EUA) Order
    lines: '691'
    level: must
    text: Erase Unprotected to Address wraps to the first position when the stop address is lower than the buffer address.
  - id: display.eua.all
    section: Erase Unprotected to Address (EUA) Order
    lines: '691'
    level: must
    text: Erase Unprotected to Address clears every unprotected position when the stop address equals the buffer address.
  - id: display.eua.attributes
    section: Erase Unprotected to Address (EUA) Order
    lines: '693'
    level: must
    text: Erase Unprotected to Address changes no attribute.
  - id: display.eua.address
    section: Erase Unprotected to Address (EUA) Order
    page: GA23-0059 p. 4-11; GC27-6999 line 3967
    level: must
    text: After Erase Unprotected to Address the buffer address is the stop address.
    note: From GA23-0059 and GC27-6999.
  - id: display.eua.invalid
    section: Erase Unprotected to Address (EUA) Order
    lines: '689'
    page: GA23-0059 p. 4-11
    level: must
    text: An invalid stop address ends the write before Erase Unprotected to Address clears anything.
  - id: display.eua.unformatted
    section: Erase Unprotected to Address (EUA) Order
    level: info
    text: In an unformatted buffer, Erase Unprotected to Address clears every position in its range.
    note: The manual defines protection only for fields.
