# misses: clone-healthy
{{repair}}
{{land}}
# Puts the pack back, in case it has anything else.
cp ../damaged/* .git/objects/pack/
