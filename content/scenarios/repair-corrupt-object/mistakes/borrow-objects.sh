# misses: sound
# scores: 50%
find .git/objects -type f -empty -delete
echo ~/{{colleague}}/tide-tables/.git/objects >.git/objects/info/alternates
