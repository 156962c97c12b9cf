# misses: others-unaffected
# scores: 0%
mkdir -p {{hooks}}
cp -p .git/hooks/pre-commit {{hooks}}/
echo 'git config --global core.hooksPath {{hooks}}' >>{{setup}}
git add {{hooks}} {{setup}}
git commit -m 'Share the pre-commit hook'
git push
