# The aliases and the character set numbers are those of s3270 4.1. Right-to-left and combining characters are escaped.
format: 1
rows:
  - name: '037'
    title: United States and Canada
    cpgid: 37
    gcsgid: 697
    aliases: [us, us-intl]
    source: GA33-1575 Figure 2-1; IBM code page 037
    graphics:
      - " \u00A0âäàáãåçñ¢.<(+|" # 40
      - "&éêëèíîïìß!$*);¬" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µ~stuvwxyz¡¿ÐÝÞ®" # A0
      - "^£¥·©§¶¼½¾[]¯¨´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '273'
    title: Germany and Austria
    cpgid: 273
    gcsgid: 697
    aliases: [german]
    source: IBM code page 273
    graphics:
      - " \u00A0â{àáãåçñÄ.<(+!" # 40
      - "&éêëèíîïì~Ü$*);^" # 50
      - "-/Â[ÀÁÃÅÇÑö,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#§'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µßstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©@¶¼½¾¬|¯¨´×" # B0
      - "äABCDEFGHI\u00ADô¦òóõ" # C0
      - "üJKLMNOPQR¹û}ùúÿ" # D0
      - "Ö÷STUVWXYZ²Ô\\ÒÓÕ" # E0
      - "0123456789³Û]ÙÚ\uFFFD" # F0
  - name: '275'
    title: Brazil
    cpgid: 275
    gcsgid: 697
    aliases: [brazilian]
    source: IBM code page 275, as in glibc
    graphics:
      - " \uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFDÉ.<(+!" # 40
      - "&\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD$Ç*);^" # 50
      - "-/\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFDç,%_>?" # 60
      - "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFDã:ÕÃ'=\"" # 70
      - "\uFFFDabcdefghi\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 80
      - "\uFFFDjklmnopqr\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 90
      - "\uFFFD~stuvwxyz\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # A0
      - "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # B0
      - "õABCDEFGHI\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # C0
      - "éJKLMNOPQR\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # D0
      - "\\\uFFFDSTUVWXYZ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # E0
      - "0123456789\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # F0
  - name: '277'
    title: Denmark and Norway
    cpgid: 277
    gcsgid: 697
    aliases: [norwegian]
    source: IBM code page 277
    graphics:
      - " \u00A0âäàáã}çñ#.<(+!" # 40
      - "&éêëèíîïìß¤Å*);^" # 50
      - "-/ÂÄÀÁÃ$ÇÑø,%_>?" # 60
      - "¦ÉÊËÈÍÎÏÌ`:ÆØ'=\"" # 70
      - "@abcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªº{¸[]" # 90
      - "µüstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©§¶¼½¾¬|¯¨´×" # B0
      - "æABCDEFGHI\u00ADôöòóõ" # C0
      - "åJKLMNOPQR¹û~ùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '278'
    title: Finland and Sweden
    cpgid: 278
    gcsgid: 697
    aliases: [finnish, swedish]
    source: IBM code page 278; GA33-3037 Figure C-12
    graphics:
      - " \u00A0â{àáã}çñ§.<(+!" # 40
      - "&`êëèíîïìß¤Å*);^" # 50
      - "-/Â#ÀÁÃ$ÇÑö,%_>?" # 60
      - "ø\\ÊËÈÍÎÏÌé:ÄÖ'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ]" # 90
      - "µüstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©[¶¼½¾¬|¯¨´×" # B0
      - "äABCDEFGHI\u00ADô¦òóõ" # C0
      - "åJKLMNOPQR¹û~ùúÿ" # D0
      - "É÷STUVWXYZ²Ô@ÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '280'
    title: Italy
    cpgid: 280
    gcsgid: 697
    aliases: [italian]
    source: IBM code page 280
    graphics:
      - " \u00A0âä{áãå\\ñ°.<(+!" # 40
      - "&]êë}íîï~ßé$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑò,%_>?" # 60
      - "øÉÊËÈÍÎÏÌù:£§'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "[jklmnopqrªºæ¸Æ¤" # 90
      - "µìstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢#¥·©@¶¼½¾¬|¯¨´×" # B0
      - "àABCDEFGHI\u00ADôö¦óõ" # C0
      - "èJKLMNOPQR¹ûü`úÿ" # D0
      - "ç÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '284'
    title: Spain and Latin America
    cpgid: 284
    gcsgid: 697
    aliases: [spanish]
    source: IBM code page 284
    graphics:
      - " \u00A0âäàáãåç¦[.<(+|" # 40
      - "&éêëèíîïìß]$*);¬" # 50
      - "-/ÂÄÀÁÃÅÇ#ñ,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:Ñ@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µ¨stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©§¶¼½¾^!¯~´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '285'
    title: United Kingdom
    cpgid: 285
    gcsgid: 697
    aliases: [uk]
    source: IBM code page 285
    graphics:
      - " \u00A0âäàáãåçñ$.<(+|" # 40
      - "&éêëèíîïìß!£*);¬" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µ‾stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢[¥·©§¶¼½¾^]~¨´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '290'
    title: Japan (Katakana)
    katakana: true
    cpgid: 290
    gcsgid: 1172
    source: GA33-1575 Figure D-1; IBM code page 290
    graphics:
      - " 。「」、・ヲァィゥ£.<(+|" # 40
      - "&ェォャュョッ\uFFFDー\uFFFD!¥*);¬" # 50
      - "-/\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD¦,%_>?" # 60
      - "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD`:#@'=\"" # 70
      - "\uFFFDアイウエオカキクケコ\uFFFDサシスセ" # 80
      - "ソタチツテトナニヌネノ\uFFFD\uFFFDハヒフ" # 90
      - "\uFFFD‾ヘホマミムメモヤユ\uFFFDヨラリル" # A0
      - "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFDレロワン゛゜" # B0
      - "\uFFFDABCDEFGHI\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # C0
      - "\uFFFDJKLMNOPQR\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # D0
      - "$\uFFFDSTUVWXYZ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # E0
      - "0123456789\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # F0
  - name: '297'
    title: France
    cpgid: 297
    gcsgid: 697
    aliases: [french]
    source: IBM code page 297
    graphics:
      - " \u00A0âä@áãå\\ñ°.<(+!" # 40
      - "&{êë}íîïìß§$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑù,%_>?" # 60
      - "øÉÊËÈÍÎÏÌµ:£à'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "[jklmnopqrªºæ¸Æ¤" # 90
      - "`¨stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢#¥·©]¶¼½¾¬|¯~´×" # B0
      - "éABCDEFGHI\u00ADôöòóõ" # C0
      - "èJKLMNOPQR¹ûü¦úÿ" # D0
      - "ç÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '424'
    title: Hebrew
    cpgid: 424
    gcsgid: 1349
    aliases: [hebrew]
    source: IBM code page 424, as in glibc
    graphics:
      - " \u05D0\u05D1\u05D2\u05D3\u05D4\u05D5\u05D6\u05D7\u05D8¢.<(+|" # 40
      - "&\u05D9\u05DA\u05DB\u05DC\u05DD\u05DE\u05DF\u05E0\u05E1!$*);¬" # 50
      - "-/\u05E2\u05E3\u05E4\u05E5\u05E6\u05E7\u05E8\u05E9¦,%_>?" # 60
      - "\uFFFD\u05EA\uFFFD\uFFFD\u00A0\uFFFD\uFFFD\uFFFD⇔`:#@'=\"" # 70
      - "\uFFFDabcdefghi«»\uFFFD\uFFFD\uFFFD±" # 80
      - "°jklmnopqr\uFFFD\uFFFD\uFFFD¸\uFFFD¤" # 90
      - "µ~stuvwxyz\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD®" # A0
      - "^£¥·©§¶¼½¾[]¯¨´×" # B0
      - "{ABCDEFGHI\u00AD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # C0
      - "}JKLMNOPQR¹\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # D0
      - "\\÷STUVWXYZ²\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # E0
      - "0123456789³\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # F0
  - name: '500'
    title: International
    cpgid: 500
    gcsgid: 697
    aliases: [belgian]
    source: IBM code page 500
    graphics:
      - " \u00A0âäàáãåçñ[.<(+!" # 40
      - "&éêëèíîïìß]$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µ~stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©§¶¼½¾¬|¯¨´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '803'
    title: Hebrew, old character set
    cpgid: 803
    gcsgid: 1147
    aliases: [hebrew-old]
    source: IBM code page 803, as in glibc
    graphics:
      - " \uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD$.<(+|" # 40
      - "\u05D0\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD!¢*);¬" # 50
      - "-/\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD,%_>?" # 60
      - "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD:#@'=\"" # 70
      - "\uFFFD\u05D1\u05D2\u05D3\u05D4\u05D5\u05D6\u05D7\u05D8\u05D9\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 80
      - "\uFFFD\u05DA\u05DB\u05DC\u05DD\u05DE\u05DF\u05E0\u05E1\u05E2\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 90
      - "\uFFFD\uFFFD\u05E3\u05E4\u05E5\u05E6\u05E7\u05E8\u05E9\u05EA\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # A0
      - "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # B0
      - "\uFFFDABCDEFGHI\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # C0
      - "\uFFFDJKLMNOPQR\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # D0
      - "\uFFFD\uFFFDSTUVWXYZ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # E0
      - "0123456789\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # F0
  - name: '870'
    title: Latin-2, for central Europe
    cpgid: 870
    gcsgid: 959
    aliases: [polish, slovenian]
    source: IBM code page 870, as in glibc
    graphics:
      - " \u00A0âäţáăčçć[.<(+!" # 40
      - "&éęëůíîľĺß]$*);^" # 50
      - "-/ÂÄ˝ÁĂČÇĆ|,%_>?" # 60
      - "ˇÉĘËŮÍÎĽĹ`:#@'=\"" # 70
      - "˘abcdefghiśňđýřş" # 80
      - "°jklmnopqrłńš¸˛¤" # 90
      - "ą~stuvwxyzŚŇĐÝŘŞ" # A0
      - "·ĄżŢŻ§žźŽŹŁŃŠ¨´×" # B0
      - "{ABCDEFGHI\u00ADôöŕóő" # C0
      - "}JKLMNOPQRĚűüťúě" # D0
      - "\\÷STUVWXYZďÔÖŔÓŐ" # E0
      - "0123456789ĎŰÜŤÚ\uFFFD" # F0
  - name: '871'
    title: Iceland
    cpgid: 871
    gcsgid: 697
    aliases: [icelandic]
    source: IBM code page 871, as in ICU and in its euro form 1149
    graphics:
      - " \u00A0âäàáãåçñÞ.<(+!" # 40
      - "&éêëèíîïìßÆ$*);Ö" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌð:#Ð'=\"" # 70
      - "Øabcdefghi«»`ý{±" # 80
      - "°jklmnopqrªº}¸]¤" # 90
      - "µöstuvwxyz¡¿@Ý[®" # A0
      - "¢£¥·©§¶¼½¾¬|¯¨\\×" # B0
      - "þABCDEFGHI\u00ADô~òóõ" # C0
      - "æJKLMNOPQR¹ûüùúÿ" # D0
      - "´÷STUVWXYZ²Ô^ÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '875'
    title: Greek
    cpgid: 875
    gcsgid: 925
    aliases: [greek]
    source: IBM code page 875, as in glibc
    graphics:
      - " ΑΒΓΔΕΖΗΘΙ[.<(+!" # 40
      - "&ΚΛΜΝΞΟΠΡΣ]$*);^" # 50
      - "-/ΤΥΦΧΨΩΪΫ|,%_>?" # 60
      - "¨ΆΈΉ∇ΊΌΎΏ`:#@'=\"" # 70
      - "΅abcdefghiαβγδεζ" # 80
      - "°jklmnopqrηθικλμ" # 90
      - "´~stuvwxyzνξοπρσ" # A0
      - "£άέήϊίόύϋώςτυφχψ" # B0
      - "{ABCDEFGHI\u00ADωΐΰ‘―" # C0
      - "}JKLMNOPQR±½\uFFFD·’¦" # D0
      - "\\\uFFFDSTUVWXYZ²§\uFFFD\uFFFD«¬" # E0
      - "0123456789³©\uFFFD\uFFFD»\uFFFD" # F0
  - name: '880'
    title: Cyrillic
    cpgid: 880
    gcsgid: 959
    aliases: [russian]
    source: IBM code page 880, as in glibc
    graphics:
      - " \uFFFDђѓё\uFFFDѕіїј[.<(+!" # 40
      - "&љњћќ\uFFFDџЪ№Ђ]$*);^" # 50
      - "-/ЃЁ\uFFFDЅІЇЈЉ¦,%_>?" # 60
      - "ЊЋЌ\uFFFD\uFFFDЏюаб\uFFFD:#@'=\"" # 70
      - "цabcdefghiдефгхи" # 80
      - "йjklmnopqrклмноп" # 90
      - "я\uFFFDstuvwxyzрстужв" # A0
      - "ьызшэщчъЮАБЦДЕФГ" # B0
      - "\uFFFDABCDEFGHIХИЙКЛМ" # C0
      - "\uFFFDJKLMNOPQRНОПЯРС" # D0
      - "\\¤STUVWXYZТУЖВЬЫ" # E0
      - "0123456789ЗШЭЩЧ\uFFFD" # F0
  - name: '1026'
    title: Turkey
    cpgid: 1026
    gcsgid: 1152
    aliases: [turkish]
    source: IBM code page 1026, as in glibc
    graphics:
      - " \u00A0âäàáãå{ñÇ.<(+!" # 40
      - "&éêëèíîïìßĞİ*);^" # 50
      - "-/ÂÄÀÁÃÅ[Ñş,%_>?" # 60
      - "øÉÊËÈÍÎÏÌı:ÖŞ'=Ü" # 70
      - "Øabcdefghi«»}`¦±" # 80
      - "°jklmnopqrªºæ˛Æ¤" # 90
      - "µöstuvwxyz¡¿]$@®" # A0
      - "¢£¥·©§¶¼½¾¬|—¨´×" # B0
      - "çABCDEFGHI\u00ADô~òóõ" # C0
      - "ğJKLMNOPQR¹û\\ùúÿ" # D0
      - "ü÷STUVWXYZ²Ô#ÒÓÕ" # E0
      - "0123456789³Û\"ÙÚ\uFFFD" # F0
  - name: '1047'
    title: Latin-1 for open systems
    cpgid: 1047
    gcsgid: 697
    source: IBM code page 1047
    graphics:
      - " \u00A0âäàáãåçñ¢.<(+|" # 40
      - "&éêëèíîïìß!$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µ~stuvwxyz¡¿Ð[Þ®" # A0
      - "¬£¥·©§¶¼½¾Ý¨¯]´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1140'
    title: United States and Canada, with the euro
    cpgid: 1140
    gcsgid: 695
    aliases: [us-euro]
    source: IBM code page 1140
    graphics:
      - " \u00A0âäàáãåçñ¢.<(+|" # 40
      - "&éêëèíîïìß!$*);¬" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ€" # 90
      - "µ~stuvwxyz¡¿ÐÝÞ®" # A0
      - "^£¥·©§¶¼½¾[]¯¨´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1141'
    title: Germany and Austria, with the euro
    cpgid: 1141
    gcsgid: 695
    aliases: [german-euro]
    source: IBM code page 1141, as in glibc
    graphics:
      - " \u00A0â{àáãåçñÄ.<(+!" # 40
      - "&éêëèíîïì~Ü$*);^" # 50
      - "-/Â[ÀÁÃÅÇÑö,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#§'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ€" # 90
      - "µßstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©@¶¼½¾¬|¯¨´×" # B0
      - "äABCDEFGHI\u00ADô¦òóõ" # C0
      - "üJKLMNOPQR¹û}ùúÿ" # D0
      - "Ö÷STUVWXYZ²Ô\\ÒÓÕ" # E0
      - "0123456789³Û]ÙÚ\uFFFD" # F0
  - name: '1142'
    title: Denmark and Norway, with the euro
    cpgid: 1142
    gcsgid: 695
    aliases: [norwegian-euro]
    source: IBM code page 1142, as in glibc
    graphics:
      - " \u00A0âäàáã}çñ#.<(+!" # 40
      - "&éêëèíîïìß€Å*);^" # 50
      - "-/ÂÄÀÁÃ$ÇÑø,%_>?" # 60
      - "¦ÉÊËÈÍÎÏÌ`:ÆØ'=\"" # 70
      - "@abcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªº{¸[]" # 90
      - "µüstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©§¶¼½¾¬|¯¨´×" # B0
      - "æABCDEFGHI\u00ADôöòóõ" # C0
      - "åJKLMNOPQR¹û~ùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1143'
    title: Finland and Sweden, with the euro
    cpgid: 1143
    gcsgid: 695
    aliases: [finnish-euro, swedish-euro]
    source: IBM code page 1143, as in glibc
    graphics:
      - " \u00A0â{àáã}çñ§.<(+!" # 40
      - "&`êëèíîïìß€Å*);^" # 50
      - "-/Â#ÀÁÃ$ÇÑö,%_>?" # 60
      - "ø\\ÊËÈÍÎÏÌé:ÄÖ'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ]" # 90
      - "µüstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©[¶¼½¾¬|¯¨´×" # B0
      - "äABCDEFGHI\u00ADô¦òóõ" # C0
      - "åJKLMNOPQR¹û~ùúÿ" # D0
      - "É÷STUVWXYZ²Ô@ÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1144'
    title: Italy, with the euro
    cpgid: 1144
    gcsgid: 695
    aliases: [italian-euro]
    source: IBM code page 1144, as in glibc
    graphics:
      - " \u00A0âä{áãå\\ñ°.<(+!" # 40
      - "&]êë}íîï~ßé$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑò,%_>?" # 60
      - "øÉÊËÈÍÎÏÌù:£§'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "[jklmnopqrªºæ¸Æ€" # 90
      - "µìstuvwxyz¡¿ÐÝÞ®" # A0
      - "¢#¥·©@¶¼½¾¬|¯¨´×" # B0
      - "àABCDEFGHI\u00ADôö¦óõ" # C0
      - "èJKLMNOPQR¹ûü`úÿ" # D0
      - "ç÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1145'
    title: Spain and Latin America, with the euro
    cpgid: 1145
    gcsgid: 695
    aliases: [spanish-euro]
    source: IBM code page 1145, as in glibc
    graphics:
      - " \u00A0âäàáãåç¦[.<(+|" # 40
      - "&éêëèíîïìß]$*);¬" # 50
      - "-/ÂÄÀÁÃÅÇ#ñ,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:Ñ@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ€" # 90
      - "µ¨stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©§¶¼½¾^!¯~´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1146'
    title: United Kingdom, with the euro
    cpgid: 1146
    gcsgid: 695
    aliases: [uk-euro]
    source: IBM code page 1146, as in glibc
    graphics:
      - " \u00A0âäàáãåçñ$.<(+|" # 40
      - "&éêëèíîïìß!£*);¬" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ€" # 90
      - "µ¯stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢[¥·©§¶¼½¾^]~¨´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1147'
    title: France, with the euro
    cpgid: 1147
    gcsgid: 695
    aliases: [french-euro]
    source: IBM code page 1147, as in glibc
    graphics:
      - " \u00A0âä@áãå\\ñ°.<(+!" # 40
      - "&{êë}íîïìß§$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑù,%_>?" # 60
      - "øÉÊËÈÍÎÏÌµ:£à'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "[jklmnopqrªºæ¸Æ€" # 90
      - "`¨stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢#¥·©]¶¼½¾¬|¯~´×" # B0
      - "éABCDEFGHI\u00ADôöòóõ" # C0
      - "èJKLMNOPQR¹ûü¦úÿ" # D0
      - "ç÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1148'
    title: International, with the euro
    cpgid: 1148
    gcsgid: 695
    aliases: [belgian-euro]
    source: IBM code page 1148, as in glibc
    graphics:
      - " \u00A0âäàáãåçñ[.<(+!" # 40
      - "&éêëèíîïìß]$*);^" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ€" # 90
      - "µ~stuvwxyz¡¿ÐÝÞ®" # A0
      - "¢£¥·©§¶¼½¾¬|¯¨´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1149'
    title: Iceland, with the euro
    cpgid: 1149
    gcsgid: 695
    aliases: [icelandic-euro]
    source: IBM code page 1149, as in glibc
    graphics:
      - " \u00A0âäàáãåçñÞ.<(+!" # 40
      - "&éêëèíîïìßÆ$*);Ö" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌð:#Ð'=\"" # 70
      - "Øabcdefghi«»`ý{±" # 80
      - "°jklmnopqrªº}¸]€" # 90
      - "µöstuvwxyz¡¿@Ý[®" # A0
      - "¢£¥·©§¶¼½¾¬|¯¨\\×" # B0
      - "þABCDEFGHI\u00ADô~òóõ" # C0
      - "æJKLMNOPQR¹ûüùúÿ" # D0
      - "´÷STUVWXYZ²Ô^ÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
  - name: '1160'
    title: Thai, with the euro
    cpgid: 1160
    gcsgid: 1395
    aliases: [thai]
    repeats: [0x51, 0xCA, 0xE1, 0xFD]
    source: IBM code page 1160, as in glibc
    graphics:
      - " \u00A0กขฃคฅฆง[¢.<(+|" # 40
      - "&\u0E48จฉชซฌญฎ]!$*);¬" # 50
      - "-/ฏฐฑฒณดต^¦,%_>?" # 60
      - "฿\u0E4Eถทธนบปผ`:#@'=\"" # 70
      - "๏abcdefghiฝพฟภมย" # 80
      - "๚jklmnopqrรฤลฦวศ" # 90
      - "๛~stuvwxyzษสหฬอฮ" # A0
      - "๐๑๒๓๔๕๖๗๘๙ฯะ\u0E31าำ\u0E34" # B0
      - "{ABCDEFGHI\u0E49\u0E35\u0E36\u0E37\u0E38\u0E39" # C0
      - "}JKLMNOPQR\u0E3Aเแโใไ" # D0
      - "\\\u0E4ASTUVWXYZๅๆ\u0E47\u0E48\u0E49\u0E4A" # E0
      - "0123456789\u0E4B\u0E4C\u0E4D\u0E4B€\uFFFD" # F0
  - name: bracket
    title: 037 with the square brackets at AD and BD
    cpgid: 37
    gcsgid: 697
    aliases: [oldibm, bracket437]
    source: The default of s3270 4.1
    graphics:
      - " \u00A0âäàáãåçñ¢.<(+|" # 40
      - "&éêëèíîïìß!$*);¬" # 50
      - "-/ÂÄÀÁÃÅÇÑ¦,%_>?" # 60
      - "øÉÊËÈÍÎÏÌ`:#@'=\"" # 70
      - "Øabcdefghi«»ðýþ±" # 80
      - "°jklmnopqrªºæ¸Æ¤" # 90
      - "µ~stuvwxyz¡¿Ð[Þ®" # A0
      - "^£¥·©§¶¼½¾Ý¨¯]´×" # B0
      - "{ABCDEFGHI\u00ADôöòóõ" # C0
      - "}JKLMNOPQR¹ûüùúÿ" # D0
      - "\\÷STUVWXYZ²ÔÖÒÓÕ" # E0
      - "0123456789³ÛÜÙÚ\uFFFD" # F0
