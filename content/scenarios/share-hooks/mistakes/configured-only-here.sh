# misses: works-in-new-clone
# scores: 17%
# Settings are not pushed.
mkdir -p {{hooks}}
cp -p .git/hooks/pre-commit {{hooks}}/
git config core.hooksPath {{hooks}}
git add {{hooks}}
git commit -m 'Share the pre-commit hook'
git push
