<!-- finds w-dog: The word has more than one sense in dog, dog (dog). -->
<!-- finds w-cat: The word has more than one sense in cat, cat (cat). -->
<!-- mends <Sense id="dog-2" synset="dog"/> =>  -->
<LexicalResource xmlns:dc="urn:dc">
<Lexicon id="en" language="en">
<LexicalEntry id="w-dog"><Lemma writtenForm="dog" partOfSpeech="n"/><Sense id="dog-1" synset="dog"/><Sense id="dog-2" synset="dog"/></LexicalEntry>
<LexicalEntry id="w-cat"><Lemma writtenForm="cat" partOfSpeech="n"/><Sense id="cat-1" synset="cat"/><Sense id="cat-2" synset="cat"/></LexicalEntry>
<Synset id="dog" ili="" partOfSpeech="n"/>
<Synset id="cat" ili="" partOfSpeech="n" members="cat-1 cat-2"/>
</Lexicon>
</LexicalResource>
