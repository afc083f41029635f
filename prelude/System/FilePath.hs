-- | POSIX paths.
module System.FilePath
  ( FilePath, (</>), (<.>), combine, addExtension, splitFileName, takeFileName, dropFileName, replaceFileName
  , takeDirectory, takeBaseName, splitExtension, takeExtension, dropExtension, replaceExtension
  ) where

import Data.List
import Prelude

infixr 7 <.>
infixr 5 </>

(</>), combine :: FilePath -> FilePath -> FilePath
(</>) = combine
combine folder path
  | "/" `isPrefixOf` path = path
  | null folder || null path || "/" `isSuffixOf` folder = folder ++ path
  | otherwise = folder ++ '/' : path

(<.>), addExtension, replaceExtension, replaceFileName :: FilePath -> String -> FilePath
(<.>) = addExtension
addExtension path extension = path ++ ['.' | take 1 extension `notElem` ["", "."]] ++ extension
replaceExtension = addExtension . dropExtension
replaceFileName = combine . dropWhileEnd (/= '/')

splitFileName, splitExtension :: FilePath -> (String, String)
splitFileName path = case dropWhileEnd (/= '/') path of
  "" -> ("./", path)
  folder -> (folder, drop (length folder) path)
splitExtension path
  | '.' `elem` takeFileName path = splitAt (length (dropWhileEnd (/= '.') path) - 1) path
  | otherwise = (path, "")

takeFileName, dropFileName, takeDirectory, takeBaseName, takeExtension, dropExtension :: FilePath -> String
takeFileName = snd . splitFileName
dropFileName = fst . splitFileName
takeDirectory path = case dropWhileEnd (== '/') (dropFileName path) of
  "" -> dropFileName path
  folder -> folder
takeBaseName = dropExtension . takeFileName
takeExtension = snd . splitExtension
dropExtension = fst . splitExtension
