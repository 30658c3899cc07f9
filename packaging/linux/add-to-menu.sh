#!/bin/sh
# Adds the bundle in this folder to the desktop's menu, for the current user.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/suikou.desktop"
    printf 'Exec="%s/suikou-gui" %%f\nIcon=%s/suikou.svg\n' "$here" "$here"
} > "$menu/suikou.desktop"
echo "Added $menu/suikou.desktop"
