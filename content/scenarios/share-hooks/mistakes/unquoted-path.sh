# misses: works-in-new-clone
# scores: 50%
# The shell splits the clone's path at a space.
mkdir -p {{hooks}}
cp -p .git/hooks/pre-commit {{hooks}}/
echo 'git config core.hooksPath $PWD/{{hooks}}' >>{{setup}}
git add {{hooks}} {{setup}}
git commit -m 'Share the pre-commit hook'
git push
