# Your own requirements. A scenario cites one with a tag, such as @req:sign-on.name.
format: 1
manual: Our specification
requirements:
  - id: sign-on.name
    section: Sign-on
    level: must
    text: Enter sends the name that the operator typed.
