# misses: output-ignored
# scores: 60%
# This rule never reaches another clone.
git init
mkdir -p .git/info
echo '/{{out}}/' >>.git/info/exclude
git add .
git commit -m 'Publish the tide tables'
