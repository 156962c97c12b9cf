# misses: works-in-new-clone
# scores: 17%
mkdir -p {{hooks}}
cat .git/hooks/pre-commit >{{hooks}}/pre-commit
echo 'git config core.hooksPath {{hooks}}' >>{{setup}}
git add {{hooks}} {{setup}}
git commit -m 'Share the pre-commit hook'
git push
