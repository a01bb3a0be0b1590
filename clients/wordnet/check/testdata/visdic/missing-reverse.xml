<!-- finds day: The link "near_antonym" to night (night) has no "near_antonym" coming back. -->
<!-- mends <ILR>time<TYPE>hypernym</TYPE></ILR><DEF>dark => <ILR>time<TYPE>hypernym</TYPE></ILR><ILR>day<TYPE>near_antonym</TYPE></ILR><DEF>dark -->
<WN>
<SYNSET><ID>time</ID><POS>n</POS><SYNONYM><LITERAL>time<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>start</ID><POS>n</POS><SYNONYM><LITERAL>start<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>end<TYPE>near_antonym</TYPE></ILR></SYNSET>
<SYNSET><ID>end</ID><POS>n</POS><SYNONYM><LITERAL>end<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>start<TYPE>near_antonym</TYPE></ILR></SYNSET>
<SYNSET><ID>day</ID><POS>n</POS><SYNONYM><LITERAL>day<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>time<TYPE>hypernym</TYPE></ILR><ILR>night<TYPE>near_antonym</TYPE></ILR></SYNSET>
<SYNSET><ID>night</ID><POS>n</POS><SYNONYM><LITERAL>night<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>time<TYPE>hypernym</TYPE></ILR><DEF>dark</DEF></SYNSET>
</WN>
