# Take the settings of the fix, and see what overrides them
{{compare_command}} {{app}} {{staging}} {{production}}
promotion=$(git log -1 --format=%H --grep={{work}})
git show $promotion
keys=$(git show --format= $promotion | sed -n 's/^+\([A-Z_]*\)=.*/\1/p')
for key in $keys; do
  for file in $(git grep -lw $key -- '*/{{production}}/*'); do
    # The message says that this value was temporary.
    git log --follow -S$key -- $file
    sed -i -e "/^$key=/d" -e "/name: $key\$/{N;d;}" $file
  done
done
git commit -am 'Remove the old overrides that hid {{work}}'
{{land}}
