# Go back to the library's address, and record its commit that has the same files
git log -p -2 -- .gitmodules
git submodule set-url {{library_path}} {{library_address}}
cd {{library_path}}
git fetch --prune
# The commits were squashed, so compare trees.
same=$(git log --format='%H %T' origin/main | grep "$(git rev-parse 'HEAD^{tree}')" | cut -d ' ' -f 1)
git switch --detach "$same"
cd -
git commit -am 'Take opskit from its own repository again'
{{land}}
