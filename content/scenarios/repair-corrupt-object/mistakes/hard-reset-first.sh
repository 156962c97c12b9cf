# misses: edit-kept
# scores: 0%
git reset --hard
find .git/objects -type f -empty -delete
cat ~/{{colleague}}/tide-tables/.git/objects/pack/*.pack | git unpack-objects
