<!-- finds w-dog: dog:1 is already in dog (dog). -->
<!-- mends "cad" n="1" => "cad" n="3" -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog" n="1"/><Sense id="dog-2" synset="cad" n="1"/></LexicalEntry>
<LexicalEntry id="w-bank1"><Lemma writtenForm="bank" partOfSpeech="n"/><Sense id="bank-1" synset="bank"/></LexicalEntry>
<LexicalEntry id="w-bank2"><Lemma writtenForm="bank" partOfSpeech="n"/><Sense id="bank-2" synset="shore"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
<Synset id="cad" ili="" partOfSpeech="n"/>
<Synset id="bank" ili="" partOfSpeech="n"/>
<Synset id="shore" ili="" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
