<!-- finds w-cat: The word has no sense. -->
<!-- mends <LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/></LexicalEntry> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
