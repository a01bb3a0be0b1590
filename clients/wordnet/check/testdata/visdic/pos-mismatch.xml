<!-- finds bark: The part of speech is v, but that of the hypernym sound (sound) is n. -->
<!-- finds sound: The part of speech is n, but that of the hyponym howl (howl) is v. -->
<WN>
<SYNSET><ID>bark</ID><POS>v</POS><SYNONYM><LITERAL>bark<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>sound<TYPE>hypernym</TYPE></ILR></SYNSET>
<SYNSET><ID>sound</ID><POS>n</POS><SYNONYM><LITERAL>sound<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>howl<TYPE>hyponym</TYPE></ILR></SYNSET>
<SYNSET><ID>howl</ID><POS>v</POS><SYNONYM><LITERAL>howl<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>loud</ID><POS>a</POS><SYNONYM><LITERAL>loud<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>shrill</ID><POS>s</POS><SYNONYM><LITERAL>shrill<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>loud<TYPE>hypernym</TYPE></ILR></SYNSET>
</WN>
