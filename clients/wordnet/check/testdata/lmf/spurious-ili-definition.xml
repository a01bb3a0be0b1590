<!-- finds dog: The concept i7 is in the index already, and needs no ILI definition. -->
<!-- mends <ILIDefinition>it barks</ILIDefinition> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<Synset id="dog" ili="i7" partOfSpeech="n"><Definition>a pet</Definition><ILIDefinition>it barks</ILIDefinition></Synset>
</Lexicon>
</LexicalResource>
