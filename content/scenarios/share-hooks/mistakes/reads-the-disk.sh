# The published hook searches the files on disk, not the commit.
# misses: works-in-new-clone
# scores: 50%
mkdir -p {{hooks}}
sed 's/ --cached//' .git/hooks/pre-commit >{{hooks}}/pre-commit
chmod +x {{hooks}}/pre-commit
echo 'git config core.hooksPath {{hooks}}' >>{{setup}}
git add --all
git commit -m 'Share the hook'
git push origin main
