# Keep the recorded commit, merge it into the library, and change only the address
cd {{library_path}}
git remote add library {{library_address}}
git fetch library
git switch -c publish library/main
git merge --no-edit -m 'Keep a commit that a project pins' '@{-1}'
git push library HEAD:main
cd -
git config --file .gitmodules submodule.{{library_path}}.url ../opskit.git
git commit -m 'Stop using a fork of opskit' .gitmodules
{{land}}
