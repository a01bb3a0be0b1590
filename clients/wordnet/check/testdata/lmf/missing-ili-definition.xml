<!-- finds dog: The synset proposes a new concept, but gives it no ILI definition. -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<Synset id="dog" ili="in" partOfSpeech="n"><Definition>a pet</Definition></Synset>
</Lexicon>
</LexicalResource>
