# misses: history-kept
# scores: 0%
# The blob is gone, but a ref still leads to a commit that needs it.
id=$(git rev-parse {{short_blob}})
mv .git/objects/pack ~/packs
mkdir .git/objects/pack
cat ~/packs/*.pack | git unpack-objects
rm -rf ~/packs ".git/objects/${id:0:2}/${id:2}"
