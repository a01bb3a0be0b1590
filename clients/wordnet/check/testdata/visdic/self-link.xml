<!-- finds dog: The link "holo_part" leads back to where it begins. -->
<!-- mends <ILR>dog<TYPE>holo_part</TYPE></ILR> =>  -->
<WN>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>dog<TYPE>holo_part</TYPE></ILR></SYNSET>
</WN>
