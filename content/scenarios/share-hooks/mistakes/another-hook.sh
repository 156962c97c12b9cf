# misses: works-in-new-clone
# scores: 50%
# The published hook has the right name, but searches every folder.
mkdir -p {{hooks}}
cp -p .git/hooks/pre-commit {{hooks}}/
echo 'git config core.hooksPath {{hooks}}' >>{{setup}}
sed -i 's| -- test;| -- . ":!{{hooks}}";|' {{hooks}}/pre-commit
git add {{hooks}} {{setup}}
git commit -m 'Share the pre-commit hook'
git push
