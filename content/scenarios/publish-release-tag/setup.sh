vary_number minor 4 2 9
value version "1.$minor.0"
value previous "1.$((minor - 1)).0"
vary bookmark before-refactor known-good demo-for-sam
vary note try-this look-here slow-from-here
vary_number later 2 1 3

repo chord-sheets
as 'Wyn Davies'
write README.md '# chord-sheets' '' 'Prints songs with their chords, in any key.'
write notes.lua 'return { "C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B" }'
commit 'List the notes'
write VERSION "$previous"
commit "Prepare $previous"
git tag -a -m "Release $previous" "v$previous"
mark previous

as_learner
write transpose.lua 'return function(note, steps) return (note + steps - 1) % 12 + 1 end'
commit 'Transpose a note'
git tag -a -m 'Come back here if the capo work goes wrong' "$bookmark"
write capo.lua 'local transpose = require("transpose")' 'return function(note, fret) return transpose(note, -fret) end'
commit 'Allow for a capo'
git tag "$note"
as 'Wyn Davies'
write VERSION "$version"
commit "Prepare $version"
mark release

as 'Zofia Wrona'
write ukulele.lua 'return { C = "0003", F = "2010", G = "0232" }'
commit 'Start on ukulele shapes'
if ((later > 1)); then
  write banjo.lua 'return { C = "2012", G = "0000" }'
  commit 'Start on banjo shapes'
fi
if ((later > 2)); then
  append README.md '' 'Shapes for other instruments are on the way.'
  commit 'Mention other instruments'
fi
remote origin
git push -q -u origin main "v$previous"
mark main
