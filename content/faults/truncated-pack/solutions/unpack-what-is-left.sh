# Take the shared history from a new clone, and unpack the rest from the damaged pack
git fsck || true
ls -l .git/objects/pack
mkdir ../damaged
mv .git/objects/pack/* ../damaged/
git clone --bare {{url}} ../fresh.git
cp ../fresh.git/objects/pack/pack-* .git/objects/pack/
# This fails where the file ends, and keeps every object before that.
cat ../damaged/*.pack | git unpack-objects -r || true
git fsck
{{land}}
