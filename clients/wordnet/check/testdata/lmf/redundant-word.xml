<!-- finds dog: Two entries give the synset the same word: dog (w-dog) and dog (w-dog2). -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-dog2"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-2" synset="dog"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
</Lexicon>
</LexicalResource>
