<!-- finds cat: “a pet” is also the definition of dog (dog). -->
<!-- finds cow: The definition “it moos” is there more than once. -->
<!-- mends <DEF>it  moos</DEF> =>  -->
<WN>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><DEF>a pet</DEF></SYNSET>
<SYNSET><ID>cat</ID><POS>n</POS><SYNONYM><LITERAL>cat<SENSE>1</SENSE></LITERAL></SYNONYM><DEF>a pet</DEF></SYNSET>
<SYNSET><ID>cow</ID><POS>n</POS><SYNONYM><LITERAL>cow<SENSE>1</SENSE></LITERAL></SYNONYM><DEF>it moos</DEF><DEF>it  moos</DEF></SYNSET>
</WN>
