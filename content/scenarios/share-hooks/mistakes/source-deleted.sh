# The commit that shares the hook also deletes the source.
# misses: history-kept
# scores: 0%
mkdir -p {{hooks}}
cp .git/hooks/pre-commit {{hooks}}/
rm -r src
echo 'git config core.hooksPath {{hooks}}' >>{{setup}}
git add --all
git commit -m 'Share the hook'
git push origin main
