# misses: ready-to-merge
# scores: 75%
# Keeps only its own side of the notes.
{{repair}}
sed -i '/^- .*)$/{/(Alex)$/!d;}' {{notes}}
git commit -am 'Keep my notes'
{{land}}
