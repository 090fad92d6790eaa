package org.spacetaper.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.DeflaterInputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * Stores a complex matrix bit for bit: each row's real then imaginary parts as big-endian doubles,
 * compressed by zlib, whose checksum reveals damage, and written in Base64.
 */
final class MatrixCodec {
  private MatrixCodec() {}

  static String encode(ComplexMatrix matrix) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      ByteBuffer buffer = ByteBuffer.allocate(2 * Double.BYTES * matrix.columns());
      for (int row = 0; row < matrix.rows(); row++) {
        buffer.asDoubleBuffer().put(matrix.re(row)).put(matrix.im(row));
        out.write(buffer.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static ComplexMatrix decode(Stored stored, int rows, int columns) {
    String wanted = "a matrix of " + rows + " by " + columns + " values";
    stored.require((long) rows * columns <= Design.MAX_PATTERN_VALUES, "a smaller matrix");
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(stored.text())))) {
      ComplexMatrix matrix = new ComplexMatrix(rows, columns);
      byte[] bytes = new byte[2 * Double.BYTES * columns];
      for (int row = 0; row < rows; row++) {
        stored.require(in.readNBytes(bytes, 0, bytes.length) == bytes.length, wanted);
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(matrix.re(row)).get(matrix.im(row));
      }
      stored.require(in.read() < 0 && matrix.isFinite(), wanted);
      return matrix;
    } catch (IOException | IllegalArgumentException e) {
      throw stored.damaged(wanted);
    }
  }

  /** Any numbers, as one row of doubles. */
  static String encode(double[] numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
    buffer.asDoubleBuffer().put(numbers);
    try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(buffer.array()))) {
      return Base64.getEncoder().encodeToString(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[] decode(Stored stored) {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(stored.text())))) {
      byte[] bytes = in.readNBytes((int) Json.MAX_BYTES);
      stored.require(in.read() < 0 && bytes.length % Double.BYTES == 0, "a list of numbers");
      double[] numbers = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
      return numbers;
    } catch (IOException | IllegalArgumentException e) {
      throw stored.damaged("a list of numbers");
    }
  }
}
