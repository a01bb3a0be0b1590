<!-- finds nameless: The synset has no literal. -->
<WN>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>nameless</ID><POS>n</POS><SYNONYM></SYNONYM></SYNSET>
<SYNSET><ID>gap</ID><POS>n</POS><SYNONYM></SYNONYM><NL>true</NL></SYNSET>
</WN>
