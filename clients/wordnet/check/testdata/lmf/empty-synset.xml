<!-- finds nameless: The synset has no literal. -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
<Synset id="nameless" ili="" partOfSpeech="n"/>
<Synset id="gap" ili="" partOfSpeech="n" lexicalized="false"/>
<ExternalSynset id="far"/>
</Lexicon>
</LexicalResource>
