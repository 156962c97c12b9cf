# misses: follows-changes
# scores: 67%
mkdir -p {{hooks}}
cp -p .git/hooks/pre-commit {{hooks}}/
printf '%s\n' 'mkdir -p .git/hooks' 'cp {{hooks}}/pre-commit .git/hooks/' >>{{setup}}
git add {{hooks}} {{setup}}
git commit -m 'Share the pre-commit hook'
git push
