<!-- finds dog: dog:2 is in this synset more than once. -->
<!-- finds dog: dog:1 is in this synset more than once. -->
<!-- mends <LITERAL>dog<SENSE>2</SENSE></LITERAL><LITERAL>Dog<SENSE>1</SENSE></LITERAL><LITERAL>dog<SENSE>1</SENSE></LITERAL> => <LITERAL>Dog<SENSE>1</SENSE></LITERAL> -->
<WN>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL><LITERAL>dog<SENSE>2</SENSE></LITERAL><LITERAL>Dog<SENSE>1</SENSE></LITERAL><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>inn</ID><POS>n</POS><SYNONYM xml:lang="en"><LITERAL>hotel<SENSE>1</SENSE></LITERAL></SYNONYM><SYNONYM xml:lang="cs"><LITERAL>hotel<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
</WN>
