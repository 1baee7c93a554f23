format: 1
manual: GC27-6999
requirements:
  - id: extended.ps.format-1
    section: Defining a Character
    lines: 825-828, 987-993, 1104-1128
    level: must
    text: 'In format 1 a symbol is 18 bytes: the left column of 16 dots from the top, then the other 8 dots of each row.'
  - id: extended.ps.slots
    section: Load Programmed Symbol Set
    lines: 779-783, 1000-1002
    level: must
    text: Symbols fill consecutive slots from the code given, within 41 to FE; slot 40 is always a space.
  - id: extended.ps.clear
    section: Load Programmed Symbol Set
    lines: 908-915
    level: must
    text: The clear flag empties the store before the load; without it the other slots stay, and a loaded slot is replaced.
  - id: extended.ps.set-id
    section: Load Programmed Symbol Set
    lines: 783-787, 836-841, 997
    level: must
    text: A load gives its store a set ID, even with no data, and the ID FF frees the store.
  - id: extended.ps.extended-form
    section: Load Programmed Symbol Set
    lines: 851-861, 1010-1012
    level: must
    text: The extended form adds one to six bytes of parameters, counted by the first, and those left out are zero.
  - id: extended.ps.invalid
    section: Load Programmed Symbol Set
    lines: 1000-1002, 1010-1012, 1033-1035
    page: GA23-0059 pp. 5-27, 5-29, 5-31
    level: must
    text: A load with a parameter outside its range is an error.
  - id: extended.ps.unclear
    section: Load Programmed Symbol Set
    level: info
    text: Data that ends inside a symbol, and a colour plane for a single-plane store, are refused; a set that no store holds shows as the base set.
    note: The manual is silent.
  - id: extended.ps.select
    section: Programmed Symbol Sets
    lines: 789-799, 1092-1098
    level: must
    text: The symbol set attribute of a character, or else of its field, picks one of up to six loaded sets.
  - id: extended.planes.mix
    section: Triple Planes
    lines: 1166-1186
    level: must
    text: Under colour F7 each dot has the colour that its planes mix to.
  - id: extended.planes.one-colour
    section: Triple Planes
    lines: 1192-1199
    level: must
    text: Under any other colour, or none, the dots of all three planes show in the one colour of the position.
  - id: extended.planes.load
    section: Triple Planes
    lines: 913-915, 1048-1055, 1201-1202
    level: must
    text: A load that names a plane loads and clears that plane alone, and one that names none loads all three.
