"""PyInstaller runs this for a program that imports `habuc`."""

from PyInstaller.utils.hooks import copy_metadata

from habuc._pyinstaller import files_to_copy, outside_imports

datas = files_to_copy() + copy_metadata("habuc-maze")  # The metadata holds the version.
hiddenimports = outside_imports()
