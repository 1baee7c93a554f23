format: 1
manual: GA33-3037
exempt:
  - section: Start I/O Fast Release
    reason: It differs from Start I/O only within the channel, so the 3258 cannot tell the two apart.
  - section: Buffer Dump Facility
    reason: Describes host software.
  - section: Operating System Considerations
    reason: Describes host software.
