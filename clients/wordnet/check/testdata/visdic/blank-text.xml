<!-- finds dog: A literal is blank. -->
<!-- finds dog: A definition is blank. -->
<!-- finds dog: An example is blank. -->
<!-- finds dog: A note is blank. -->
<!-- mends <LITERAL><SENSE>1</SENSE></LITERAL> =>  -->
<!-- mends <DEF> </DEF><USAGE/> =>  -->
<!-- mends <SNOTE></SNOTE> =>  -->
<WN>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL><LITERAL><SENSE>1</SENSE></LITERAL></SYNONYM><DEF> </DEF><USAGE/><USAGE>it barks</USAGE><SNOTE></SNOTE></SYNSET>
</WN>
